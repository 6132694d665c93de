(() => {
  'use strict';

  const { maps, points } = flowproof.data();
  const LEVELS = ['0.1', '0.3', '0.5', '0.7', '0.9'];
  const STRONGEST_RATIO = 30;
  const level = factor => LEVELS.indexOf(factor.toFixed(1));
  const short = value => value.toFixed(value < 9.95 ? 1 : 0);
  const count = value => Math.round(value).toLocaleString('en');

  // Classes come by TF and then RDD, so the boundary is one step at the first Forward class. In grid units.
  function boundary(squares) {
    const first = squares.find(square => square.ruleForward);
    const [x, y] = [level(first.rdd), level(first.tf)];
    const step = x ? [[0, y + 1, x, y + 1], [x, y + 1, x, y]] : [];
    return [...step, [x, y, LEVELS.length, y]];
  }

  function label({ ratio, ruleForward }) {
    const forward = ratio <= 1;
    return `${forward ? 'F' : 'B'} ${short(forward ? 1 / ratio : ratio)}${forward === ruleForward ? '' : ' ✗'}`;
  }

  function describe({ tf, rdd, ratio, low, high, ruleForward }) {
    const measured = `Forward's time over Backward's: ${ratio.toPrecision(3)} (${low.toPrecision(3)} to ${high.toPrecision(3)})`;
    return `TF ${tf}, RDD ${rdd}<br>${measured}<br>Table 6 picks ${ruleForward ? 'Forward' : 'Backward'}`;
  }

  const heatMap = ({ squares }) => theme => {
    const axis = (name, nameGap) => ({
      type: 'category', data: LEVELS, name, nameGap, nameLocation: 'middle', axisTick: { show: false }, axisLine: { show: false },
    });
    const reach = Math.log(STRONGEST_RATIO);
    const tint = method => echarts.color.lerp(theme.dark ? 0.55 : 0.5, [theme.surface, theme.colour(method)]);
    const edges = boundary(squares);
    return {
      grid: { left: 46, right: 4, top: 4, bottom: 42 },
      xAxis: axis('RDD', 26),
      yAxis: axis('TF', 32),
      tooltip: { formatter: ({ dataIndex }) => describe(squares[dataIndex]) },
      visualMap: {
        show: false, seriesIndex: 0, min: -reach, max: reach, inRange: { color: [tint('forward'), theme.surface, tint('backward')] },
      },
      series: [{
        type: 'heatmap',
        data: squares.map(square => [level(square.rdd), level(square.tf), Math.log(square.ratio)]),
        itemStyle: { borderColor: theme.line, borderWidth: 1 },
        label: { show: true, color: theme.ink, fontSize: 11, formatter: ({ dataIndex }) => label(squares[dataIndex]) },
      }, {
        type: 'custom',
        name: 'boundary',
        silent: true,
        z: 10,
        data: edges.map(() => [0, 0]),
        renderItem({ dataIndex, coordSys: { x, y, width, height } }) {
          const [x1, y1, x2, y2] = edges[dataIndex].map((units, index) =>
            (index % 2 ? y + height * (1 - units / LEVELS.length) : x + width * units / LEVELS.length));
          return { type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke: theme.ink, lineWidth: 3, lineCap: 'square' } };
        },
      }],
    };
  };

  function nodeChart(theme) {
    const values = points.flatMap(point => [point.paper, point.ours]);
    const [min, max] = [10 ** Math.floor(Math.log10(Math.min(...values))), 10 ** Math.ceil(Math.log10(Math.max(...values)))];
    const formatter = value => value.toLocaleString('en', { notation: 'compact' });
    const axis = (name, nameGap) => ({ type: 'log', min, max, name, nameGap, nameLocation: 'middle', axisLabel: { formatter } });
    const guide = (from, to, type) => ({
      type: 'line', silent: true, symbol: 'none', data: [from, to], lineStyle: { color: theme.muted, width: 1, type },
    });
    const scatter = name => ({
      type: 'scatter',
      name,
      symbol: name === 'forward' ? 'diamond' : 'circle',
      symbolSize: name === 'forward' ? 11 : 7,
      color: theme.colour(name),
      data: points.filter(point => point.method.startsWith(name)).map(point => ({ value: [point.paper, point.ours], point })),
    });
    return {
      grid: { left: 64, right: 24, top: 34, bottom: 48 },
      legend: { data: ['forward', 'backward'] },
      xAxis: axis("The paper's mean nodes", 30),
      yAxis: axis('Our mean nodes', 48),
      tooltip: {
        formatter: ({ data: { point } }) => `${point.method}, ${point.cell}<br>ours ${count(point.ours)}, paper ${count(point.paper)}`,
      },
      series: [
        scatter('backward'),
        scatter('forward'),
        guide([min, min], [max, max], 'solid'),
        guide([min, 2 * min], [max / 2, max], 'dashed'),
        guide([2 * min, min], [max, max / 2], 'dashed'),
      ],
    };
  }

  if (points.length) flowproof.chart('nodes', nodeChart);
  maps.forEach(map => flowproof.chart(`map-${map.size}`, heatMap(map)));
})();
