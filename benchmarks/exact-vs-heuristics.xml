<?xml version="1.0" encoding="UTF-8"?>
<!-- The exact phase beside the heuristics: ./flowproof benchmark benchmarks/exact-vs-heuristics.xml -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>Exact search and heuristics</name>
  <benchmarkDirectory>flowproof-benchmarks</benchmarkDirectory>
  <parallelBenchmarkCount>1</parallelBenchmarkCount>
  <warmUpSecondsSpentLimit>6</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <solutionClass>org.flowproof.timefold.FlowShop</solutionClass>
      <entityClass>org.flowproof.timefold.JobSequence</entityClass>
      <scoreDirectorFactory>
        <incrementalScoreCalculatorClass>org.flowproof.timefold.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
      </scoreDirectorFactory>
    </solver>
    <problemBenchmarks>
      <solutionFileIOClass>org.flowproof.timefold.FlowShopFileIO</solutionFileIOClass>
      <inputSolutionFile>benchmarks/instances/starter/12x4_tf0.7_rdd0.5_s1.txt</inputSolutionFile>
      <inputSolutionFile>benchmarks/instances/starter/14x6_tf0.5_rdd0.5_s1.txt</inputSolutionFile>
      <inputSolutionFile>benchmarks/instances/starter/16x8_tf0.7_rdd0.3_s1.txt</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
    <!-- With no randomSeed in the solver, Timefold gives each repeat a seed of its own. -->
    <subSingleCount>3</subSingleCount>
  </inheritedSolverBenchmark>

  <!-- The best score of the solvers with an exact phase is the reference of every gap. -->
  <solverBenchmark>
    <name>exact</name>
    <solver>
      <termination><spentLimit>PT30S</spentLimit></termination>
      <customPhase>
        <customPhaseCommandClass>org.flowproof.timefold.ExactPhase</customPhaseCommandClass>
        <customProperties>
          <property name="method" value="exact"/>
          <property name="threads" value="1"/>
        </customProperties>
      </customPhase>
    </solver>
    <subSingleCount>1</subSingleCount>
  </solverBenchmark>

  <!-- The paper's two methods, as published. They cannot minimise the makespan. -->
  <solverBenchmark>
    <name>forward</name>
    <solver>
      <termination><spentLimit>PT5S</spentLimit></termination>
      <customPhase>
        <customPhaseCommandClass>org.flowproof.timefold.ExactPhase</customPhaseCommandClass>
        <customProperties><property name="method" value="forward"/></customProperties>
      </customPhase>
    </solver>
    <subSingleCount>1</subSingleCount>
  </solverBenchmark>

  <solverBenchmark>
    <name>backward</name>
    <solver>
      <termination><spentLimit>PT5S</spentLimit></termination>
      <customPhase>
        <customPhaseCommandClass>org.flowproof.timefold.ExactPhase</customPhaseCommandClass>
        <customProperties><property name="method" value="backward"/></customProperties>
      </customPhase>
    </solver>
    <subSingleCount>1</subSingleCount>
  </solverBenchmark>

  <solverBenchmark>
    <name>annealing</name>
    <solver>
      <termination><spentLimit>PT0.5S</spentLimit></termination>
      <customPhase><customPhaseCommandClass>org.flowproof.timefold.EddPhase</customPhaseCommandClass></customPhase>
      <localSearch>
        <acceptor><simulatedAnnealingStartingTemperature>300</simulatedAnnealingStartingTemperature></acceptor>
        <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>tabu</name>
    <solver>
      <termination><spentLimit>PT0.5S</spentLimit></termination>
      <customPhase><customPhaseCommandClass>org.flowproof.timefold.EddPhase</customPhaseCommandClass></customPhase>
      <localSearch>
        <acceptor><valueTabuSize>3</valueTabuSize></acceptor>
        <forager><acceptedCountLimit>60</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>late-acceptance</name>
    <solver>
      <termination><spentLimit>PT0.5S</spentLimit></termination>
      <customPhase><customPhaseCommandClass>org.flowproof.timefold.EddPhase</customPhaseCommandClass></customPhase>
      <localSearch>
        <acceptor><lateAcceptanceSize>100</lateAcceptanceSize></acceptor>
        <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <!-- A custom phase does not get Timefold's seed, so repeats would all be the same. -->
  <solverBenchmark>
    <name>iterated-greedy</name>
    <solver>
      <termination><spentLimit>PT0.5S</spentLimit></termination>
      <customPhase><customPhaseCommandClass>org.flowproof.timefold.IteratedGreedyPhase</customPhaseCommandClass></customPhase>
    </solver>
    <subSingleCount>1</subSingleCount>
  </solverBenchmark>
</plannerBenchmark>
