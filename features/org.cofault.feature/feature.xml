<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cofault.feature" label="Cofault" version="0.1.0.qualifier" provider-name="Cofault">
  <description>Multi-state reliability analysis with common-cause failures.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0 (SPDX: EPL-2.0). The libraries have their own terms: see THIRD-PARTY.md in the folder "licences" of the update site or the workbench.</license>

  <!-- Eclipse 2025-09 or later. -->
  <requires>
    <import plugin="org.eclipse.ui" version="3.207.300" match="compatible"/>
  </requires>

  <plugin id="org.cofault.analysis" version="0.0.0"/>
  <plugin id="org.cofault.design.ui" version="0.0.0"/>
  <plugin id="org.cofault.dsl" version="0.0.0"/>
  <plugin id="org.cofault.dsl.ide" version="0.0.0"/>
  <plugin id="org.cofault.exchange" version="0.0.0"/>
  <plugin id="org.cofault.help" version="0.0.0"/>
  <plugin id="org.cofault.model" version="0.0.0"/>
  <plugin id="org.cofault.report" version="0.0.0"/>
  <plugin id="org.cofault.solver" version="0.0.0"/>
  <plugin id="org.cofault.transform" version="0.0.0"/>
  <plugin id="org.cofault.ui" version="0.0.0"/>
  <plugin id="org.cofault.ui.editor" version="0.0.0"/>
  <plugin id="org.cofault.ui.views" version="0.0.0"/>
</feature>
