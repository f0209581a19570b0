import { plotToSvg, type SvgOptions } from '../../src-solver/views/draw/svg'
import type { Plot } from '../../src-solver/views/plot'
import { plotToCsv } from '../../src-solver/views/plot-csv'

export const PLOT_FORMATS = ['png', 'svg', 'csv'] as const
export type PlotFormat = (typeof PLOT_FORMATS)[number]

/** Pixels in a PNG for each on the screen: enough to print */
const PNG_SCALE = 3

export async function plotFile(plot: Plot, format: PlotFormat, options: SvgOptions): Promise<Uint8Array> {
  if (format === 'png') return svgToPng(plotToSvg(plot, options))
  return new TextEncoder().encode(format === 'svg' ? plotToSvg(plot, options) : plotToCsv(plot))
}

async function svgToPng(svg: string): Promise<Uint8Array> {
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`
  await image.decode()
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE)
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
}
