<?xml version="1.0" encoding="UTF-8"?>
<!-- What F1 shows. A context is named after the id of its view or editor, with underscores for dots. -->
<contexts>
  <context id="org_cofault_ui_editor_mss" title="Model editor">
    <description>Write the model as text. Ctrl+Space completes, Ctrl+1 offers fixes, and F9 analyses.</description>
    <topic label="Editor" href="docs/editor.html"/>
    <topic label="Language" href="docs/language.html"/>
    <topic label="Problems" href="docs/problems.html"/>
    <topic label="Tutorial" href="docs/tutorial.html"/>
  </context>
  <context id="org_cofault_ui_editor_references" title="References">
    <description>The places that use a name. Double-click one to go there.</description>
    <topic label="Editor" href="docs/editor.html"/>
  </context>
  <context id="org_cofault_ui_views_structure" title="Structure">
    <description>A picture of the model in the editor. Click a shape to select its declaration.</description>
    <topic label="Views" href="docs/views.html"/>
    <topic label="Reports and pictures" href="docs/reports.html"/>
  </context>
  <context id="org_cofault_ui_views_results" title="Results">
    <description>The answers for the model that was analysed last. F9 analyses the model in front.</description>
    <topic label="Views" href="docs/views.html"/>
    <topic label="Glossary" href="docs/glossary.html"/>
    <topic label="Methods" href="docs/methods.html"/>
  </context>
  <context id="org_eclipse_sirius_diagram_ui_part_SiriusDiagramEditorID" title="Diagram editor">
    <description>Change the model by drawing. Pick a tool in the palette, and click where it should act.</description>
    <topic label="Diagram editors" href="docs/diagrams.html"/>
    <topic label="Opening and saving diagrams" href="docs/diagram-files.html"/>
  </context>
  <context id="org_eclipse_sirius_table_ui_EditionTableEditorID" title="Component table">
    <description>Change the data of the components, one to a row.</description>
    <topic label="Diagram editors" href="docs/diagrams.html"/>
    <topic label="Opening and saving diagrams" href="docs/diagram-files.html"/>
  </context>
</contexts>
