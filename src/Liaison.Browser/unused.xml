<!-- Resources that no page reads: the book has its own copy of plotly.js, and compiles no F#. -->
<linker>
  <assembly fullname="Plotly.NET">
    <resource name="Plotly.NET.plotly-2.28.0.min.js" action="remove" />
    <resource name="FSharpSignatureCompressedData.Plotly.NET" action="remove" />
    <resource name="FSharpOptimizationCompressedData.Plotly.NET" action="remove" />
  </assembly>
</linker>
