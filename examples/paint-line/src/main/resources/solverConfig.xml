<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.example.paintline.Shift</solutionClass>
  <entityClass>org.example.paintline.Conveyor</entityClass>
  <entityClass>org.example.paintline.Part</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.example.paintline.TimeOnTheLine</constraintProviderClass>
  </scoreDirectorFactory>

  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>100</moveCountLimit>
    </termination>
  </localSearch>
  <customPhase>
    <customPhaseCommandClass>org.flowproof.timefold2.Timefold2ExactPhase</customPhaseCommandClass>
    <customProperties>
      <property name="adapter" value="org.example.paintline.ShiftAdapter"/>
      <property name="timeLimit" value="PT1M"/>
    </customProperties>
  </customPhase>
</solver>
