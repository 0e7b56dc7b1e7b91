<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cofault.sirius.feature" label="Cofault Diagrams" version="0.1.0.qualifier" provider-name="Cofault">
  <description>Diagram editors for Cofault models. They need Eclipse Sirius 7.4 or later.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0 (SPDX: EPL-2.0). The libraries have their own terms: see THIRD-PARTY.md in the folder "licences" of the update site or the workbench.</license>

  <!-- Sirius is required in p2.inf. -->
  <requires>
    <import feature="org.cofault.feature" version="0.1.0" match="equivalent"/>
  </requires>

  <plugin id="org.cofault.design" version="0.0.0"/>
  <plugin id="org.cofault.model.edit" version="0.0.0"/>
</feature>
