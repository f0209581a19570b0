import { BarChart, LineChart, type BarSeriesOption, type LineSeriesOption } from 'echarts/charts'
import { GraphicComponent, GridComponent } from 'echarts/components'
import { init, use, type EChartsCoreOption } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { paint, type Palette } from '../palette'
import { axisTitle, type LinePlot, type Plot, type Range } from '../plot'
import { FONT_SIZE, type Frame } from './frame'
import { barMarks, DASHES, FONT_FAMILY, legendMarks, mapMarks, markerMarks, text, type Mark } from './marks'
import { axesOf } from './scales'
import { visiblePoints } from './thin'
import type { Ticks } from './ticks'

use([BarChart, LineChart, GraphicComponent, GridComponent, SVGRenderer])

/** ECharts' `init`, with the parts that `chartOption` needs loaded */
export const createChart = init

/** Everything that ECharts draws for a plot. It only draws: zoom and readout work from the frame. */
export function chartOption(plot: Plot, frame: Frame, palette: Palette): EChartsCoreOption {
  const { left, top, width, height } = frame
  const axis = ([min, max]: Range, { values, label }: Ticks, ruled: boolean, labelStyle = {}): object => ({
    type: 'value',
    min,
    max,
    z: 3,
    axisLine: { show: true, onZero: false, lineStyle: { color: palette.muted } },
    axisTick: { show: true, customValues: values, length: 4 },
    axisLabel: { customValues: values, formatter: label, color: palette.muted, fontSize: FONT_SIZE, ...labelStyle },
    splitLine: { show: ruled, lineStyle: { color: palette.rule } },
  })
  const names = plot.kind === 'bars' ? { color: palette.ink, width: frame.gutter + 8, overflow: 'truncate' } : {}
  return {
    animation: false,
    textStyle: { fontFamily: FONT_FAMILY },
    grid: { left, top, width, height, outerBoundsMode: 'none' },
    xAxis: axis(frame.x, frame.xTicks, plot.kind !== 'map'),
    yAxis: axis(frame.y, frame.yTicks, plot.kind === 'lines', names),
    series: plot.kind === 'lines' ? lineSeries(plot, frame, palette) : [],
    graphic: [...titles(plot, frame, palette), ...marks(plot, frame, palette)].map((mark) => ({
      ...mark,
      silent: true,
    })),
  }
}

function titles(plot: Plot, frame: Frame, { ink }: Palette): Mark[] {
  const { x, y } = axesOf(plot)
  const centred = { fill: ink, align: 'center' }
  const below = text(axisTitle(x), frame.left + frame.width / 2, frame.top + frame.height + 33, centred)
  const beside = text(axisTitle(y), frame.left - frame.gutter - 22, frame.top + frame.height / 2, centred)
  const fitted = { width: frame.picture.width - 24, overflow: 'truncate' }
  const heading = text(plot.title, 14, 16, { fill: ink, fontSize: FONT_SIZE + 1, fontWeight: 600, ...fitted })
  return [below, { ...beside, rotation: Math.PI / 2 }, ...(frame.titled ? [heading] : [])]
}

function marks(plot: Plot, frame: Frame, palette: Palette): Mark[] {
  if (plot.kind === 'bars') return barMarks(plot, frame, palette)
  const own = plot.kind === 'map' ? mapMarks(plot, frame, palette) : legendMarks(plot, frame, palette)
  return [...own, ...markerMarks(plot, frame, palette)]
}

function lineSeries(plot: LinePlot, frame: Frame, palette: Palette): (LineSeriesOption | BarSeriesOption)[] {
  return plot.series.map((series, index) => {
    const { colour = index, style = 'solid' } = series
    const color = paint(colour, palette)
    const data = visiblePoints(plot, series, frame)
    const common = { data, z: 4, silent: true, clip: true, itemStyle: { color } }
    if (style === 'columns') return { ...common, type: 'bar', barWidth: '92%' }
    const turns = data.filter(([, y], at) => at > 1 && (y - data[at - 1][1]) * (data[at - 1][1] - data[at - 2][1]) < 0)
    return {
      ...common,
      type: 'line',
      showSymbol: style === 'points' || style === 'marked',
      showAllSymbol: true,
      symbol: 'circle',
      symbolSize: data.length > frame.width / 2 ? 3 : 6,
      lineStyle: { color, width: style === 'points' ? 0 : turns.length > frame.width / 6 ? 1.1 : 1.8, type: DASHES[style] ?? 'solid' },
    }
  })
}
