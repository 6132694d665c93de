<#macro answer group>
<section id="${group.id}-answer" class="answer">
  <h2>${group.title} <span class="badge ${group.proved?then('good', 'warn')}">${group.proved?then("proved", "not proved")}</span></h2>
  <div class="cards">
  <#list group.cards as card>
    <article class="card verdict" data-method="${card.method}">
      <h3><@ui.method card.method/></h3>
      <#if card.meanGap?has_content>
      <div class="stat">${card.meanGap}</div>
      <p class="muted">mean gap<#if card.interval?has_content><br>95% interval ${card.interval}</#if></p>
      <#else>
      <div class="stat">–</div>
      <p class="muted">no run has a percentage gap</p>
      </#if>
      <dl>
        <dt>Hit the ${group.proved?then("optimum", "best known")}</dt>
        <dd>${card.hitShare}%</dd>
        <dd class="aside"><div class="meter"><div style="width: ${card.hitShare}%"></div></div>${card.hits} of ${card.runs} runs</dd>
        <dt>Worst gap</dt>
        <dd>${card.worst}</dd>
        <#if card.worstPlace?has_content><dd class="aside">${card.worstPlace}</dd></#if>
        <#if card.range?has_content><dt class="wide">Mean gap to the unknown optimum</dt><dd class="wide">${card.range}</dd></#if>
      </dl>
      <#if card.missesAtZero?has_content>
      <p class="notice warn"><strong>${card.missesAtZero} where the ${group.target} is 0</strong>, counted apart from the gaps. The worst: ${card.worstAtZero}.</p>
      </#if>
      <#if card.failed?has_content><p class="notice bad"><a href="#failures">${card.failed}</a></p></#if>
    </article>
  </#list>
  </div>
</section>
</#macro>

<#macro evidence group resamples>
<section id="${group.id}">
  <h2>${group.proved?then("Against proved optima", "Against best-known values")}</h2>
  <@ui.table group.answer>
    A gap is 100 · (objective − ${group.target}) / ${group.target}. The mean is over instances, each by its mean over seeds, with a
    percentile bootstrap interval from ${resamples?string(",##0")} resamples of ${group.resampled}. Where the ${group.target} is 0, a hit has gap 0 and
    a miss has no percentage: it is counted apart. The median time is left out when fewer than half of the runs hit.
  </@ui.table>
  <@ui.figure id="${group.id}-boxes" title="Gap of each run">
    Boxes span the quartiles, and whiskers reach the last run within 1.5 boxes. Points are the runs beyond. A box that is only a line
    at 0 means that at least three quarters of the runs hit.
  </@ui.figure>
  <div class="side-by-side">
    <@ui.figure id="${group.id}-convergence" title="Convergence to the ${group.target}">
      <select id="${group.id}-view" aria-label="Instances shown"></select>
      Means over seeds, from the time when every run has a schedule. An instance whose ${group.target} is 0 is drawn only on its own, in cost.
    </@ui.figure>
    <@ui.figure id="${group.id}-times" title="Time to the ${group.target}">
      When each run's trace first reached the ${group.target}. Runs are not told this value. A line stays below 100% by the share of runs that never did.
    </@ui.figure>
    <@ui.figure id="${group.id}-quality-profile" title="Performance profile: objective">
      The share of instances on which a method's mean objective is within a margin of the best method's. Higher is better.
    </@ui.figure>
    <@ui.figure id="${group.id}-time-profile" title="Performance profile: time">
      The share of instances on which a method's median time to the ${group.target} is within a factor of the fastest method's.
    </@ui.figure>
  </div>
  <@ui.figure id="${group.id}-heat-map" title="Mean gap by due dates (%)">
    Instances are classed by their measured tardiness factor (TF) and range of due dates (RDD). † counts the misses where the ${group.target} is 0.
  </@ui.figure>
  <#if group.tests.rows?has_content>
  <@ui.table t=group.tests methodColumns=["Method", "Against"]>
    Two-sided signed-rank tests with the instance as the unit, and Holm's correction over this table. A win is an instance on which the
    first method has the lower mean. Ties are dropped, and a difference where the ${group.target} is 0 ranks above all others. With
    fewer than six untied instances no test can reach 5%.
  </@ui.table>
  </#if>
  <#list group.misses>
  <h2>Worst misses, beside the ${group.proved?then("optimal", "best")} schedule</h2>
  <#items as miss>
  <details class="card miss"<#if miss?index lt 2> open</#if>>
    <summary><strong><@ui.method miss.method/></strong> <span class="badge bad">${miss.size}</span> <span class="muted">${miss.place}</span></summary>
    <#if miss.missed?has_content>
    <div class="side-by-side">
      <@gantt "${group.id}-miss-${miss?counter}" miss.missed/>
      <@gantt "${group.id}-best-${miss?counter}" miss.best/>
    </div>
    <#else>
    <p class="muted">This instance is too large to draw here. Its sequences are in results.csv.</p>
    </#if>
  </details>
  </#items>
  </#list>
</section>
</#macro>

<#macro gantt id svg>
<figure class="drawing" id="${id}"><button type="button" data-export="${id}.svg" data-svg="${id}">SVG</button>${svg?no_esc}</figure>
</#macro>
