import type { Model } from '../reader';
import { Functions } from './functions';
import { exactOrInfinite } from './huge-costs';
import { checkSpelling } from './names';
import { readObjective, type Objective } from './objective';
import type { Report } from './report';
import type {
  FunctionOutline,
  OutlineListener,
  ProblemOutline,
  VariableOutline,
} from './syntax/outline';
import { Variables } from './variables';

interface Body {
  readonly objective?: Objective;
  readonly variables: Variables;
  readonly functions: Functions;
}

/**
 * Builds a model from the parts that the parser finds. Functions wait until the problem and the
 * variables are known, so in the usual order their outlines never pile up.
 */
export class ModelBuilder implements OutlineListener {
  private problem?: ProblemOutline;
  private variableOutlines?: readonly VariableOutline[];
  private waiting: FunctionOutline[] = [];
  private body?: Body;

  constructor(
    private readonly text: Uint8Array,
    private readonly report: Report,
  ) {}

  onProblem(problem: ProblemOutline): void {
    this.problem ??= problem;
  }

  onVariables(variables: readonly VariableOutline[]): void {
    this.variableOutlines ??= variables;
  }

  /** The latest function always waits, since the parser may yet find one of its lists unclosed. */
  onFunction(outline: FunctionOutline): void {
    if (this.problem && this.variableOutlines) this.readWaiting(this.variableOutlines);
    this.waiting.push(outline);
  }

  finish(): Model | undefined {
    if (!this.variableOutlines) {
      this.readProblem();
      return undefined;
    }
    const body = this.readWaiting(this.variableOutlines);
    const functions = body.functions.finish();
    if (!functions || !body.objective || this.report.errorCount > 0) return undefined;
    return {
      network: {
        name: this.problem?.name?.text ?? '',
        variables: body.variables.list,
        functions,
        bound: exactOrInfinite(body.objective.bound),
        units: body.objective.units,
      },
      sourceMap: {
        variables: Uint32Array.from(
          this.variableOutlines.flatMap(({ start, end }) => [start, end]),
        ),
        functions: Uint32Array.from(body.functions.offsets),
      },
    };
  }

  private readWaiting(variables: readonly VariableOutline[]): Body {
    this.body ??= this.beginBody(variables);
    for (const outline of this.waiting) this.body.functions.add(outline);
    this.waiting = [];
    return this.body;
  }

  private beginBody(outlines: readonly VariableOutline[]): Body {
    const { text, report } = this;
    const objective = this.readProblem();
    const variables = new Variables(outlines, text, report);
    return { objective, variables, functions: new Functions(variables, objective, text, report) };
  }

  private readProblem(): Objective | undefined {
    const { name, mustbe } = this.problem ?? {};
    if (name) checkSpelling(name.text, name, this.text, this.report);
    return mustbe && readObjective(mustbe, this.report);
  }
}
