// The page loads uPlot from its WebJar. The npm package of the same version has its types.
export {default} from 'uplot';
