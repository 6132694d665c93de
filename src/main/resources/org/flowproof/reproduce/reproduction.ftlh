<#assign tones = {"We agree": "good", "We disagree": "bad", "Unclear": "warn", "Not tested": ""}>
<#macro tables list>
  <#list list?filter(t -> t.rows?has_content) as t><@ui.table t/><#else><p class="notice">This run left out the sizes or methods for this part.</p></#list>
</#macro>
<div class="page">
  <header class="masthead">
    <span class="brand">Flowproof</span>
    <nav>
      <a href="#verdicts">Verdicts</a><a href="#variants">Variants</a><a href="#sorted">Sorting</a>
      <a href="#directions">Directions</a><a href="#rule">Table 6</a><a href="#engine">Tuned engine</a><a href="#method">Method</a>
    </nav>
    <button type="button" data-theme-toggle>Theme</button>
  </header>
  <main>
    <p class="eyebrow">Reproduction</p>
    <h1>Forward or Backward? The paper's experiments, run again</h1>
    <p class="muted">I. K. Agapeevich and V. R. Fazylov, “Two Schemes of the Branch and Bound Method for a Flow Shop Total
      Weighted Tardiness Minimization Problem”, Uchenye Zapiski Kazanskogo Universiteta, Fiziko-Matematicheskie Nauki
      154(3), 2012. The paper's figures on this page are theirs, under CC BY.</p>

    <#if unsolved gt 0><p class="notice warn">This run was stopped with ${unsolved} instances unsolved.</p></#if>

    <div class="cards">
      <#list tones?keys as finding>
        <#assign count = verdicts?filter(v -> v.finding == finding)?size>
        <#if count gt 0 || finding != "Not tested">
          <div class="card"><span class="badge ${tones[finding]}">${finding}</span>
            <div><span class="stat">${count}</span> <span class="muted">of ${verdicts?size} claims</span></div></div>
        </#if>
      </#list>
    </div>

    <h2 id="verdicts">The paper's claims</h2>
    <ul class="card verdicts">
      <#list verdicts as verdict>
        <li><span class="badge ${tones[verdict.finding]}">${verdict.finding}</span>
          <div><strong>${verdict.claim}.</strong> <span class="muted">${verdict.evidence}</span></div></li>
      </#list>
    </ul>
    <#if hasPoints>
      <@ui.figure id="nodes" title="Our mean nodes against the paper's">
        One point for each entry of Tables 1 to 5. Between the dashed lines the two are within a factor of 2.
      </@ui.figure>
    </#if>

    <h2 id="variants">Experiment 1: the six Backward variants</h2>
    <p>Variant X-Y uses estimate X of the machine times and form Y of the bound. The paper's computer was far slower,
      so times appear only as ratios between methods. Brackets hold 95% intervals.</p>
    <@tables variants/>

    <h2 id="sorted">Experiment 2: sorting children by bound</h2>
    <p>Unsorted children are visited by job number. The paper prints no table for this experiment.</p>
    <@tables sorting/>

    <h2 id="directions">Experiment 3: Forward against Backward</h2>
    <p>Backward is the variant that the paper found fastest in each class.</p>
    <@tables directions/>

    <h2 id="rule">Table 6: choosing the direction</h2>
    <p>The rule chooses between Forward and Backward 1-1 from m/n, TF and RDD. Times are totals over all instances of a
      size; a negative figure is time that the rule saves.</p>
    <@tables rule/>
    <#if maps?has_content>
      <p>Each square names the direction with the lower mean time, <strong>F</strong>orward or <strong>B</strong>ackward,
        and how many times as fast it is. The heavy line is the boundary of Table 6, which picks Backward below it and
        Forward above it. A ✗ marks a class where the rule picks the slower direction.</p>
      <div class="heat-maps">
        <#list maps as map><@ui.figure id="map-${map.size}" title="${map.size}, m/n = ${map.ratio}"/></#list>
      </div>
    </#if>

    <h2 id="engine">The tuned engine on the same instances</h2>
    <p><code>exact</code> runs on one thread here, against <code>paper</code>, the direction that Table 6 picks.</p>
    <@tables engine/>

    <h2 id="method">Method</h2>
    <div class="card">
      <pre>${command}</pre>
      <p>This command gives the same instances, and the same node counts for the paper's methods. Those start from no
        incumbent, and a node counts when it is branched. All methods proved the same optimum on every instance.</p>
      <p>Times are the CPU time of the solving thread, after a warm-up. Intervals are Student's, on the logarithm of
        each mean or ratio. A small sample can miss a class's rare hard instances, and its interval is then too low; <code>--full</code> has the paper's sample sizes.</p>
      <p>A claim is split into cases, such as classes. We agree when enough of them hold. We disagree when too few would
        hold even if every case within sampling error went the paper's way. Between the two it is unclear.</p>
      <p>Data: <a href="runs.csv">every run</a>, <a href="tables.csv">means by class</a>,
        <a href="table6.csv">Table 6</a>, <a href="verdicts.csv">verdicts</a>.</p>
    </div>
  </main>
</div>
