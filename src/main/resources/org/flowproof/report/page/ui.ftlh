<#macro method name><span class="method" data-method="${name}">${name}</span></#macro>

<#-- Cells under one of methodColumns get the method's dot. Rows past the limit are in the exports only. -->
<#macro table t limit=500 methodColumns=["Method"]>
<figure class="card" id="${t.id}">
  <div class="toolbar">
    <h3>${t.caption}<#if t.rows?size gt 15> <span class="badge">${t.rows?size} rows</span></#if></h3>
    <button type="button" data-export="${t.id}.csv" data-text="${t.csv}">CSV</button>
    <button type="button" data-export="${t.id}.tex" data-text="${t.latex}">LaTeX</button>
  </div>
  <div class="scroll" tabindex="0">
    <table>
      <thead><tr><#list t.header as cell><th scope="col"<#if cell?index gte t.textColumns> class="num"</#if>>${cell}</th></#list></tr></thead>
      <tbody>
      <#list t.rows[0..*limit] as row>
        <tr><#list row as cell><td<#if cell?index gte t.textColumns> class="num"</#if>><#if methodColumns?seq_contains(t.header[cell?index])><@method cell/><#else>${cell}</#if></td></#list></tr>
      </#list>
      </tbody>
    </table>
  </div>
  <#if t.rows?size gt limit><p class="muted">The first ${limit} of ${t.rows?size} rows. The exports hold them all.</p></#if>
  <#local note><#nested></#local>
  <#if note?has_content><figcaption>${note}</figcaption></#if>
</figure>
</#macro>

<#-- A script draws into it with flowproof.chart(id, ...). -->
<#macro figure id title>
<figure class="card">
  <div class="toolbar">
    <h3>${title}</h3>
    <button type="button" data-export="${id}.svg" data-chart="${id}">SVG</button>
  </div>
  <div class="chart" id="${id}" role="img" aria-label="${title}"></div>
  <figcaption><#nested></figcaption>
</figure>
</#macro>
