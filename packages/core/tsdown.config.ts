import { library } from '../../tooling/tsdown.ts';

// Folds constants, which users' bundlers leave as variables. Names and layout stay, so that stack traces read well.
export default library({
  entry: ['src/index.ts', 'src/kit.ts'],
  minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
});
