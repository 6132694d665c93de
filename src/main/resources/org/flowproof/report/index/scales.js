// Axes for the report's charts. Each maps a value to a position, so that a scale which ECharts lacks can be linear to it.
const scales = (() => {
  'use strict';

  const short = value => String(Number(value.toPrecision(3)));

  function scale(name, to, from, range, label = short) {
    return {
      to,
      text: position => label(from(position)),
      axis: (nameGap = 28) => ({
        type: 'value',
        name,
        nameGap,
        nameLocation: 'middle',
        axisLine: { show: true, onZero: false },
        axisLabel: { formatter: position => label(from(position)), hideOverlap: true },
        ...range,
      }),
    };
  }

  const same = value => value;

  // From 0 to at least the largest value. Gaps often span many powers of ten and include 0, so a wide axis is
  // linear up to its first tick and logarithmic beyond.
  function fromZero(name, values, wideAbove) {
    const largest = Math.max(0, ...values);
    if (largest === 0) return scale(name, same, same, { min: 0, max: 1 });
    if (largest <= wideAbove) return scale(name, same, same, { min: 0 });
    const top = Math.ceil(Math.log10(largest));
    const knee = 10 ** Math.min(top - 1, Math.max(Math.floor(Math.log10(Math.min(...values.filter(Boolean)))), -1));
    const to = value => (value <= knee ? value / knee : 1 + Math.log10(value / knee));
    const from = position => (position <= 1 ? position * knee : knee * 10 ** (position - 1));
    return scale(`${name}, log scale above ${short(knee)}`, to, from, { min: 0, max: Math.ceil(to(largest)), interval: 1 });
  }

  function logarithmic(name, least, most, base, label) {
    const to = value => Math.log(Math.max(value, least)) / Math.log(base);
    const min = Math.floor(to(least) + 1e-9);
    const max = Math.max(min + 1, to(most));
    const axis = scale(name, to, position => base ** position, { min, max, interval: 1 }, label);
    const options = axis.axis;
    axis.axis = gap => {
      const option = options(gap);
      option.axisLabel.showMaxLabel = Math.abs(max - Math.round(max)) < 0.03;
      option.axisLabel.formatter = position => label(base ** Math.round(position));
      return option;
    };
    return { ...axis, min, max };
  }

  const duration = seconds => (seconds < 0.9995 ? `${short(seconds * 1000)} ms` : `${short(seconds)} s`);

  return {
    short,
    fromZero,
    share: name => scale(name, same, same, { min: 0, max: 100, interval: 20 }),
    seconds: (values, end) =>
      logarithmic('Time, log scale', Math.max(1e-4, Math.min(end, ...values)), Math.max(end, ...values), 10, duration),
    factor: (name, values) => logarithmic(name, 1, 2 ** Math.ceil(Math.log2(1.05 * Math.max(1, ...values))), 2, value => `${short(value)}×`),
  };
})();
