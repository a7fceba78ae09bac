import type { Highs, Model, ModelData } from 'highs';
import type { MessagePort } from 'node:worker_threads';

export interface Request {
  model: ModelData;
  options: Record<string, boolean | number | string>;
  maxBytes: number;
}

export interface Answer {
  status: 'optimal' | 'infeasible' | 'unbounded' | 'memory' | 'failed';
  values: Float64Array;
  objective: number;
  /** Of a linear program: HiGHS's code for each column, and then for each row. */
  basis: Float64Array;
  /** Of an infeasible one: a multiplier for each row. */
  ray?: Float64Array;
  bytes: number;
}

export type Reply = { answer: Answer } | { nodes: number } | { failure: string };

/** The whole of the worker. It is started from its source text, so it may use nothing outside. */
export function serveHighs(port: MessagePort, loading: Promise<Highs>): void {
  function solveLinear(highs: Highs, model: Model): Partial<Answer> {
    const { optimal, infeasible } = highs.constants.modelStatus;
    // Presolve can tell that there is no optimum without leaving a basis that shows why.
    if (model.run().modelStatus !== optimal) {
      model.options.set({ presolve: 'off', solver: 'simplex' });
      model.clearSolver();
      model.run();
    }
    const ray = model.getModelStatus() === infeasible ? model.getDualRay()?.values : undefined;
    if (model.info.get('basis_validity') !== highs.constants.basisValidity.valid) return {};
    const { colStatus, rowStatus } = model.getBasis();
    return { basis: Float64Array.from([...colStatus, ...rowStatus]), ray };
  }

  function solveMixed(highs: Highs, model: Model, maxBytes: number): Partial<Answer> {
    const codes = highs.constants.modelStatus;
    let reported = 0;
    const { modelStatus } = model.run({
      [highs.constants.callbackType.mipInterrupt]: (event) => {
        if (highs.memoryBytes > maxBytes) event.interrupt();
        if (Date.now() - reported < 50) return;
        reported = Date.now();
        port.postMessage({ nodes: Number(event.data.mip_node_count ?? 0) } satisfies Reply);
      },
    });
    if (modelStatus === codes.optimal) {
      return {
        status: 'optimal',
        values: model.getSolution().colValue,
        objective: model.getObjectiveValue(),
      };
    }
    if (modelStatus === codes.infeasible) return { status: 'infeasible' };
    if (modelStatus === codes.interrupted) return { status: 'memory' };
    const isUnbounded =
      modelStatus === codes.unbounded || modelStatus === codes.unboundedOrInfeasible;
    return isUnbounded ? { status: 'unbounded' } : {};
  }

  function solve(highs: Highs, { model: data, options, maxBytes }: Request): Answer {
    const none = new Float64Array();
    let found: Partial<Answer> = {};
    try {
      found = highs.withModel(data, (model) => {
        model.options.set({ output_flag: false, ...options });
        return data.integrality ? solveMixed(highs, model, maxBytes) : solveLinear(highs, model);
      });
    } catch (error) {
      if (!(error instanceof highs.errors.HighsError)) throw error;
    }
    return {
      status: 'failed',
      values: none,
      objective: NaN,
      basis: none,
      ...found,
      bytes: highs.memoryBytes,
    };
  }

  port.on('message', (request: Request) => {
    loading
      .then((highs): Reply => ({ answer: solve(highs, request) }))
      .catch((error: unknown): Reply => ({ failure: String(error) }))
      .then(
        (reply) => {
          port.postMessage(reply);
        },
        () => {
          port.close();
        },
      );
  });
}
