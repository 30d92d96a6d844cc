"""Writes the files beside it, of made-up numbers."""
import io
import tarfile

import numpy as np

steps = np.array([0, 1, 100])
types = {t: steps.astype(t) for t in "i1 u1 <i2 >u2 >i4 <u4 <i8 >u8 <f2 >f4 <f8 >f8".split()}
matrix = np.arange(6.0).reshape(3, 2)
record = np.dtype([("tag", "U3"), ("n", "i1"), ("p", [("x", ">f8"), ("y", "<f4")]), ("hits", "<i2", (2,))], align=True)
np.savez_compressed(
    "kinds.npz",
    **{name.replace("<", "little_").replace(">", "big_"): values for name, values in types.items()},
    negative=-steps.astype("<i2"),
    flags=steps > 0,
    rows=matrix,
    by_column=np.asfortranarray(matrix),
    events=np.array([("abc", -1, (0.5, 1.5), (1, 2)), ("d", 2, (2.5, 3.5), (3, 4))], dtype=record),
    waves=steps * 1j,
    cube=np.zeros((2, 2, 2)),
    luminosity=3.5,
    empty=np.zeros(0),
)
np.save("channels.npy", steps)
np.save("ragged.npy", np.array([[1], [2, 3]], dtype=object))
np.savez("ragged.npz", x=steps, lists=np.array([[1], [2, 3]], dtype=object))
np.savez("positional.npz", *np.histogram([0.5, 1.5, 1.5], bins=[0, 1, 3]))
np.savez("plane.npz", yedges=[0, 10, 20, 30], xedges=[0, 1, 2], h=matrix.T, errors=matrix.T / 2, luminosity=3.5)
square, zenith, depth = np.histogram2d([10], [750], bins=[[0, 30, 60], [600, 700, 800]])
np.savez("showers.npz", h=square, zenith=zenith, xmax=depth)
np.savez("lettered.npz", h=square, edges_y=depth, xbins=zenith)

table = b"independent_variables:\n- {header: {name: x}, values: [{low: 0, high: 1}]}\ndependent_variables:\n- {header: {name: y}, values: [{value: 7, errors: [{symerror: 2}]}]}\n"
record = {"submission.yaml": b"comment: made up\n---\nname: Table 1\ndata_file: t.yaml\n", "thumb.png": b"\x89PNG", "t" * 80 + ".yaml": table}
for name, form in {"pax": tarfile.PAX_FORMAT, "gnu": tarfile.GNU_FORMAT, "ustar": tarfile.USTAR_FORMAT}.items():
    with tarfile.open(name + ".tar.gz", "w:gz", format=form) as tar:
        for file, content in record.items():
            entry = tarfile.TarInfo("HEPData-ins0000000-v1-yaml/" + file)
            entry.size = len(content)
            tar.addfile(entry, io.BytesIO(content))
