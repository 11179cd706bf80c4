/** The graph view's worker: it makes each document's picture, and answers questions about it. */
import { functionCost } from '../../core/model/evaluate';
import { valueName } from '../../core/model/network';
import { ModelHolder } from '../analysis/model-holder';
import { oncePer } from '../analysis/once-per';
import type { DocumentId } from '../documents/document';
import { selectedIndices, type Selection } from '../selection/selection';
import { buildDiagram, type Limits } from './diagram/build';
import { toDot } from './diagram/dot';
import type { Valuation } from './diagram/marks';
import type { Drawing } from './drawing/drawing';
import { captioned, type LegendEntry } from './drawing/legend';
import { paint } from './drawing/paint';
import { toSvg } from './drawing/svg';
import { readBlock, type Reading } from './matrix/matrix';
import { MatrixDrawing, type MatrixScene } from './matrix/matrix-drawing';
import type { Block } from './matrix/viewport';
import { hypergraphOf, type Hypergraph } from './model/hypergraph';
import { findByName, type Match } from './model/names';
import { choosePicture, type Picture, type PictureRequest } from './picture';

/** Which model a picture is of. Questions about one that has been replaced get null. */
export interface Subject {
  readonly id: DocumentId;
  readonly version: number;
}

export interface ShownPicture extends Subject {
  readonly request: Omit<PictureRequest, 'clustering'>;
  readonly picture: Picture;
  readonly longestName: number;
}

export interface MatrixImage {
  readonly bitmap: ImageBitmap;
  readonly legend: readonly LegendEntry[];
}

export type ImageFormat = 'png' | 'svg';

interface Held {
  readonly version: number;
  readonly graph: Hypergraph;
  readonly picture: Picture;
  readonly primal: boolean;
}

const MAX_MATCHES = 8;
const DOT_LIMITS: Limits = { nodes: 1_000_000, edges: 1_000_000 };
const PNG_SCALE = 3;
const MAX_PNG_SIDE = 5000;

const hypergraphOnce = oncePer(hypergraphOf);

export class GraphService extends ModelHolder {
  private readonly pictures = new Map<DocumentId, Held>();

  override forget(id: DocumentId): void {
    super.forget(id);
    this.pictures.delete(id);
  }

  async picture(id: DocumentId, asked: PictureRequest): Promise<ShownPicture | null> {
    const model = await this.parsed(id);
    if (!model) return null;
    const { version, network } = model;
    const { clustering, ...request } = asked;
    // That of the version before will do until the next arrives, and spares the picture a flicker.
    const fits = clustering?.clusterOf.length === network.variables.length;
    const graph = hypergraphOnce(network);
    const picture = choosePicture(graph, { ...request, clustering: fits ? clustering : null });
    this.pictures.set(id, { version, graph, picture, primal: request.primal });
    const longestName = network.variables.reduce(
      (most, { name }) => Math.max(most, name.length),
      0,
    );
    return { id, version, request, picture, longestName };
  }

  find(subject: Subject, query: string): Match[] {
    const held = this.about(subject);
    return held ? findByName(held.graph.network, query, MAX_MATCHES) : [];
  }

  /** The variables of a selection, or of its function's scope. */
  variablesOf(subject: Subject, selection: Selection): { index: number; name: string }[] {
    const network = this.about(subject)?.graph.network;
    if (!network) return [];
    const indices =
      selection.kind === 'function'
        ? network.functions[selection.index].scope
        : selectedIndices(selection, 'variable');
    return indices.map((index) => ({ index, name: network.variables[index].name }));
  }

  valuation(subject: Subject, values: Int32Array): Valuation | null {
    const held = this.about(subject);
    if (!held || !('diagram' in held.picture)) return null;
    const { variables, units } = held.graph.network;
    const valueNames = new Map<number, string>();
    for (const node of held.picture.diagram.nodes) {
      if (node.kind !== 'variable') continue;
      valueNames.set(node.variable, valueName(variables[node.variable], values[node.variable]));
    }
    return { valueNames, costs: costsOf(held.graph, values), units };
  }

  matrixImage(subject: Subject, scene: MatrixScene, pixelRatio: number): MatrixImage | null {
    const matrix = this.matrixDrawing(subject, scene);
    if (!matrix) return null;
    const bitmap = this.bitmap(matrix.drawing(), pixelRatio);
    return { bitmap, legend: matrix.legend() };
  }

  bitmap(drawing: Drawing, scale: number): ImageBitmap {
    return paint(drawing, scale).transferToImageBitmap();
  }

  readBlock(subject: Subject, block: Block): Reading | null {
    const held = this.about(subject);
    return held?.picture.kind === 'matrix'
      ? readBlock(held.graph, held.picture.matrix, block)
      : null;
  }

  matrixFile(subject: Subject, scene: MatrixScene, format: ImageFormat): Promise<Uint8Array> {
    const matrix = this.matrixDrawing(subject, scene);
    const notes = this.about(subject)?.picture.notes;
    if (!matrix || !notes) throw new Error(REPLACED);
    return this.imageFile(
      captioned(matrix.drawing(), matrix.legend(), notes, scene.palette),
      format,
    );
  }

  async imageFile(drawing: Drawing, format: ImageFormat): Promise<Uint8Array> {
    if (format === 'svg') return new TextEncoder().encode(toSvg(drawing));
    const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(drawing.width, drawing.height));
    const blob = await paint(drawing, scale).convertToBlob();
    return new Uint8Array(await blob.arrayBuffer());
  }

  /** The diagram on screen or, for a matrix, the whole graph. */
  dotFile(subject: Subject): Uint8Array {
    const held = this.about(subject);
    if (!held) throw new Error(REPLACED);
    const { graph, picture, primal } = held;
    const functions = picture.kind === 'matrix' ? [...picture.matrix.functions] : [];
    const variables = [...graph.network.variables.keys()];
    const whole = { variables, functions, primal, folds: [], clustering: null };
    const diagram = 'diagram' in picture ? picture.diagram : buildDiagram(graph, whole, DOT_LIMITS);
    if (!diagram) throw new Error('The graph has over a million nodes or edges. Focus on a part.');
    return new TextEncoder().encode(toDot(graph.network.name, diagram));
  }

  private matrixDrawing(subject: Subject, scene: MatrixScene): MatrixDrawing | null {
    const held = this.about(subject);
    if (held?.picture.kind !== 'matrix') return null;
    const costs = scene.values && costsOf(held.graph, scene.values);
    return new MatrixDrawing(held.graph, held.picture.matrix, scene, costs);
  }

  private about({ id, version }: Subject): Held | null {
    const held = this.pictures.get(id);
    return held?.version === version ? held : null;
  }
}

const REPLACED = 'The model changed meanwhile. Try again.';

function costsOf({ network }: Hypergraph, values: Int32Array): Float64Array {
  return Float64Array.from(network.functions, (each) => functionCost(network, each, values));
}
