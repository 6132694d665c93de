<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.example.printshop.Plan</solutionClass>
  <entityClass>org.example.printshop.Line</entityClass>
  <entityClass>org.example.printshop.Order</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.example.printshop.Fines</constraintProviderClass>
  </scoreDirectorFactory>
  <termination>
    <spentLimit>PT5M</spentLimit>
  </termination>

  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>3000</moveCountLimit>
    </termination>
    <unionMoveSelector>
      <listChangeMoveSelector/>
      <listSwapMoveSelector/>
    </unionMoveSelector>
  </localSearch>
  <customPhase>
    <customPhaseCommandClass>org.flowproof.timefold.ExactPhase</customPhaseCommandClass>
    <customProperties>
      <property name="adapter" value="org.example.printshop.PlanAdapter"/>
      <property name="method" value="exact"/>
      <property name="threads" value="2"/>
      <property name="memory" value="256m"/>
    </customProperties>
  </customPhase>
</solver>
