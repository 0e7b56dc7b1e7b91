<?xml version="1.0" encoding="UTF-8"?>
<cheatsheet title="From an empty workspace to a report">
  <intro href="/org.cofault.help/docs/ide.html#from-an-empty-workspace-to-a-report">
    <description>In five steps you create a model of two pumps and a valve, extend it, analyse it and write its report. On macOS, use Cmd for Ctrl.</description>
  </intro>
  <item title="Create a project">
    <description>Choose <b>File &gt; New &gt; Cofault Project</b>, keep the name <b>Plant</b>, and press <b>Finish</b>. A small model opens, and the Structure view draws it.</description>
    <command serialization="org.eclipse.ui.newWizard(newWizardId=org.cofault.ui.newProject)" required="false"/>
  </item>
  <item title="Add a filter" href="/org.cofault.help/docs/language.html">
    <description>Below the valve, type this line:<br/><b>component filter exponential(rate = 2e-5)</b></description>
  </item>
  <item title="Fix a misspelt name" href="/org.cofault.help/docs/editor.html">
    <description>Change <b>series(pumps, valve)</b> to <b>series(pumps, valve, filtr)</b>. The name is underlined. Press <b>Ctrl+1</b> on it, take the quick fix, and save with <b>Ctrl+S</b>.</description>
  </item>
  <item title="Analyse" href="/org.cofault.help/docs/views.html">
    <description>Press <b>F9</b> in the editor. The Results view shows the reliability over time. Its other tabs say which parts matter most.</description>
  </item>
  <item title="Write the report" href="/org.cofault.help/docs/reports.html">
    <description>Press <b>Shift+F9</b> in the editor. Cofault writes <b>Plant-report.html</b> beside the model and opens it in a browser.</description>
  </item>
  <item title="Go on" href="/org.cofault.help/docs/tutorial.html">
    <description>The page <b>From one pump to a plant</b> adds repair, demands, arrays and subsystems. The question mark beside this step opens it.</description>
  </item>
</cheatsheet>
