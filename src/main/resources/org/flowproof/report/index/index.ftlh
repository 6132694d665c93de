<#import "group.ftlh" as part>
<div class="page">
<header class="masthead">
  <span class="brand">Flowproof</span>
  <nav aria-label="Sections">
    <#list groups as group><a href="#${group.id}">${group.proved?then("Proved optima", "Best-known values")}</a></#list>
    <a href="#details">Instances and runs</a>
    <a href="#repeat">Repeat it</a>
    <a href="results.csv" download>results.csv</a>
    <#if hasTimefoldReport><a href="timefold/index.html">Timefold's report</a></#if>
  </nav>
  <button type="button" data-theme-toggle>Light / dark</button>
</header>

<main>
<p class="eyebrow">Permutation flow shop · total weighted tardiness</p>
<h1>${headline}</h1>
<p class="muted" id="scope">${scope}. Limit of a run: ${budget}.</p>
<#if unfinished?has_content><p class="notice warn" id="unfinished">${unfinished}</p></#if>
<#if records.rows?has_content>
<p class="notice good"><a href="#records">New record on ${records.rows?size} of the instances</a>: a schedule beats the given table of best-known values.</p>
</#if>

<#list groups as group><@part.answer group/></#list>
<#if ranges.rows?has_content>
<@ui.table ranges>
  The optimum lies between the lower bound and the best-known value. A method's gap to it is therefore at least its gap
  to the best-known value, and at most its gap to the bound. A bound of 0 sets no upper limit.
</@ui.table>
</#if>
<#if records.rows?has_content><@ui.table records/></#if>
<#if failures.rows?has_content>
<@ui.table failures>A failed run counts as a run that did not hit. It has no gap.</@ui.table>
</#if>

<#list groups as group><@part.evidence group resamples/></#list>

<h2 id="details">Instances and runs</h2>
<@ui.table gaps>Each value is the mean over seeds. The reference is a proved optimum only where its status is “optimal”.</@ui.table>
<@ui.table proofs>
  Size is jobs × machines. TF (tardiness factor) says how tight the due dates are, and RDD how widely they range. A
  reused proof comes from an earlier comparison of the same instance, with the nodes and seconds that it took then.
</@ui.table>
<#if runs.rows?has_content>
<@ui.table t=runs limit=1000><a href="results.csv" download>results.csv</a> holds every run, with its stop reason and sequence.</@ui.table>
</#if>

<h2 id="repeat">Repeat it</h2>
<div class="card">
  <#list commands as command><pre class="command">${command}</pre><#else><p>No command was recorded.</p></#list>
  <p class="muted">Under a move budget the same seeds give the same schedules. Under a time limit, results vary with the machine and its load.</p>
</div>
<div class="side-by-side">
  <@ui.table settings/>
  <#if stopReasons.rows?has_content><@ui.table stopReasons/></#if>
</div>
</main>
</div>
