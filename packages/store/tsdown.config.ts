import { library } from '../../tooling/tsdown.ts';

// devalue and p-limit ship only as ESM, which Jest cannot load by default. Bundling devalue also pins the stored format.
export default library({
  dts: { eager: true },
  entry: ['src/index.ts', 'src/disk.ts', 'src/browser.ts'],
  deps: { neverBundle: [/^node:/], onlyBundle: false },
});
