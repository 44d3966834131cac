import { library } from '../../tooling/tsdown.ts';

// devalue ships only as ESM, which Jest cannot load by default. Bundling it also pins the stored format.
export default library({ dts: { eager: true }, deps: { neverBundle: [/^node:/], onlyBundle: false } });
