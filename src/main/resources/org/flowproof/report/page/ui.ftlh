<#macro method name><span class="method" data-method="${name}">${name}</span></#macro>

<#macro cell t row column text methodColumns><#t>
<#local accent = t.trim.accents[row + ":" + column]!{"bold": false, "signs": ""}><#t>
<td<#if column gte t.textColumns> class="num"</#if>><#t>
<#if methodColumns?seq_contains(t.header[column]) && column lt t.textColumns><@method text/><#elseif accent.bold><strong>${text}</strong><#else>${text}</#if><#t>
<#if accent.signs?has_content><sup title="${accent.remark}">${accent.signs}</sup></#if></td><#t>
</#macro>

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
      <thead><tr><#list t.header as text><th scope="col"<#if text?index gte t.textColumns> class="num"</#if>>${text}</th></#list></tr></thead>
      <tbody>
      <#list t.rows[0..*limit] as row>
        <tr<#if t.trim.totalRow && row?index == t.rows?size - 1> class="total"</#if>><#list row as text><@cell t row?index text?index text methodColumns/></#list></tr>
      </#list>
      </tbody>
    </table>
  </div>
  <#if t.rows?size gt limit><p class="muted">The first ${limit} of ${t.rows?size} rows. The exports hold them all.</p></#if>
  <#if t.trim.legend?has_content><p class="muted legend">${t.trim.legend}</p></#if>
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
