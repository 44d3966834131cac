import { type Findings, type Job, run } from './run.ts';

export type News = { progress: number } | Findings | { error: string };

const tell = (news: News) => postMessage(news);

// A simulation takes over the library's clock, so it gets a thread and a copy of the library to itself.
addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  try {
    tell(await run(job, (progress) => tell({ progress })));
  } catch (error) {
    tell({ error: (error as Error).message });
  }
});
