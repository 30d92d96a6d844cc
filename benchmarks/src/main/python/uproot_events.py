"""`write FILE tree|rntuple` writes 10^7 simulated events with ZSTD; `read FILE` prints their selected histogram."""
import sys

import numpy as np
import uproot

if sys.argv[1] == "write":
    random = np.random.default_rng(1)
    with uproot.recreate(sys.argv[2], compression=uproot.ZSTD(5)) as file:
        for part in range(100):
            events = {"x": random.normal(size=10**5), "y": random.exponential(20, 10**5).astype(np.float32)}
            if part == 0:
                make = file.mktree if sys.argv[3] == "tree" else file.mkrntuple
                table = make("t", {name: values.dtype for name, values in events.items()})
            table.extend(events)
else:
    events = uproot.open(sys.argv[2])["t"].arrays(["x", "y"], library="np")
    print(np.histogram(events["x"][events["y"] > 20], 100, (-3, 3))[0].tolist())
