<?xml version="1.0" encoding="UTF-8"?>
<!-- JAS3 validates this file against a plugin.dtd of its own. -->
<!DOCTYPE plugins SYSTEM "plugin.dtd">
<plugins>
  <plugin>
    <information>
      <name>binfit</name>
      <author>The binfit project</author>
      <version>${project.version}</version>
      <description kind="short">Unbiased histogram fits and tests.</description>
      <description>Adds binfit's methods to scripts and to the Fit menu, dialogs to fit, test and compare histograms, and readers for ROOT, YODA and UHI files.</description>
      <load-at-start/>
    </information>
    <resources>
      <!-- JAS3 loads only the jars that are named here, so the jar must keep this name. -->
      <file href="file:binfit.jar" location="binfit.jar"/>
    </resources>
    <plugin-desc class="hep.binfit.plugin.BinfitPlugin"/>
  </plugin>
</plugins>
