import { buildExport, type ExportJob } from './export-file';

self.onmessage = ({ data }: MessageEvent<ExportJob>): void => {
  const result = buildExport(data);
  self.postMessage(result, { transfer: 'bytes' in result ? [result.bytes.buffer] : [] });
};
