import type { Viewport } from '../../src-solver/views/draw/scales'
import { plotToSvg } from '../../src-solver/views/draw/svg'
import type { Plot } from '../../src-solver/views/plot'
import { plotToCsv } from '../../src-solver/views/plot-csv'
import { saveFile } from '../service/files'

export type PlotFormat = 'png' | 'svg' | 'csv'

/** Pixels in a PNG for each unit of the SVG: enough to print */
const PNG_SCALE = 3

/** Pictures show the part that is in sight, dark on white as for a paper. A table holds all of the data. */
export async function savePlot(plot: Plot, format: PlotFormat, viewport?: Viewport): Promise<void> {
  const text = format === 'csv' ? plotToCsv(plot) : plotToSvg(plot, { viewport })
  await saveFile(`${plot.title}.${format}`, format === 'png' ? await svgToPng(text) : text)
}

async function svgToPng(svg: string): Promise<Blob> {
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`
  await image.decode()
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE)
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.convertToBlob()
}
