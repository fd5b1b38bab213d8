<!-- What Plotly.NET's JSON writer reaches by reflection, where the trimmer cannot follow. -->
<linker>
  <assembly fullname="Liaison.Charts" />
  <assembly fullname="DynamicObj" />
  <assembly fullname="Plotly.NET">
    <type fullname="Plotly.NET.Figure" />
    <type fullname="Plotly.NET.Trace">
      <property name="type" />
    </type>
  </assembly>
  <assembly fullname="FSharp.Core">
    <type fullname="Microsoft.FSharp.Reflection.FSharpType" />
    <type fullname="Microsoft.FSharp.Reflection.FSharpValue" />
    <type fullname="Microsoft.FSharp.Reflection.UnionCaseInfo" />
    <type fullname="Microsoft.FSharp.Core.FSharpFunc`2" />
    <type fullname="Microsoft.FSharp.Collections.ListModule">
      <method name="OfSeq" />
    </type>
    <type fullname="Microsoft.FSharp.Core.CompilationMappingAttribute" />
  </assembly>
  <assembly fullname="Microsoft.CSharp">
    <type fullname="Microsoft.CSharp.RuntimeBinder.Binder" />
    <type fullname="Microsoft.CSharp.RuntimeBinder.CSharpArgumentInfo" />
  </assembly>
</linker>
