// The chart type 'boxplot' for Timefold's report, whose own plugin is published on npm only.
// Timefold computes each box, so this is a floating bar from q1 to q3 with whiskers, median and mean drawn on it.
(() => {
  'use strict';
  const FIGURES = ['min', 'q1', 'median', 'mean', 'q3', 'max'];

  class BoxPlotController extends Chart.BarController {
    static id = 'boxplot';
    static overrides = {
      ...Chart.overrides.bar,
      scales: {
        _index_: { type: 'category', offset: true, grid: { offset: true } },
        _value_: { type: 'linear', beginAtZero: false, grace: '5%' },
      },
      plugins: {
        tooltip: {
          callbacks: { label: ({ dataset, raw }) => [dataset.label, ...FIGURES.map(name => `${name}: ${raw?.[name]}`)] },
        },
      },
    };
    static defaults = { ...Chart.BarController.defaults, borderSkipped: false, minBarLength: 2, maxBarThickness: 80 };

    parse(start, count) {
      const meta = this._cachedMeta;
      const boxes = this.getDataset().data.slice(start, start + count).map(box => box && [box.q1, box.q3]);
      const padded = [...Array(start), ...boxes];
      this.parsePrimitiveData(meta, padded, start, count).forEach((parsed, i) => { meta._parsed[start + i] = parsed; });
    }

    getMinMax(scale, canStack) {
      if (scale !== this._cachedMeta.vScale) return super.getMinMax(scale, canStack);
      const boxes = this.getDataset().data.filter(Boolean);
      return { min: Math.min(...boxes.map(box => box.min)), max: Math.max(...boxes.map(box => box.max)) };
    }

    draw() {
      super.draw();
      const { ctx } = this.chart;
      const { data: bars, vScale } = this._cachedMeta;
      const y = value => vScale.getPixelForValue(value);
      this.getDataset().data.forEach((box, index) => {
        if (!box) return;
        const { x, width, options } = bars[index];
        const line = (x1, from, x2, to) => { ctx.moveTo(x1, y(from)); ctx.lineTo(x2, y(to)); };
        ctx.save();
        ctx.strokeStyle = options.borderColor;
        ctx.lineWidth = 2;
        ctx.beginPath();
        line(x, box.min, x, box.q1);
        line(x, box.q3, x, box.max);
        line(x - width / 4, box.min, x + width / 4, box.min);
        line(x - width / 4, box.max, x + width / 4, box.max);
        line(x - width / 2, box.median, x + width / 2, box.median);
        ctx.moveTo(x + 3, y(box.mean));
        ctx.arc(x, y(box.mean), 3, 0, 2 * Math.PI);
        ctx.stroke();
        ctx.restore();
      });
    }
  }

  Chart.register(BoxPlotController);
})();
