<?xml version="1.0" encoding="UTF-8"?>
<!-- The solver behind /api/schedules: a short local search, whose schedule the exact phase takes as its incumbent. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.flowproof.timefold.FlowShop</solutionClass>
  <entityClass>org.flowproof.timefold.JobSequence</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>org.flowproof.timefold.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>
  <termination>
    <spentLimit>PT60S</spentLimit>
  </termination>
  <customPhase>
    <customPhaseCommandClass>org.flowproof.timefold.NehPhase</customPhaseCommandClass>
  </customPhase>
  <localSearch>
    <termination>
      <moveCountLimit>20000</moveCountLimit>
    </termination>
    <unionMoveSelector>
      <listChangeMoveSelector/>
      <listSwapMoveSelector/>
    </unionMoveSelector>
  </localSearch>
  <customPhase>
    <customPhaseCommandClass>org.flowproof.timefold.ExactPhase</customPhaseCommandClass>
    <customProperties>
      <property name="method" value="exact"/>
    </customProperties>
  </customPhase>
</solver>
