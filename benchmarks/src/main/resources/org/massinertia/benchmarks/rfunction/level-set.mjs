// Meshes crossed cylinders with ever shorter edges, and prints "edge seconds volume" for each.
// Arguments: the seconds that one run may take, half the side of the box, and the body's three axes.
import Module from "manifold-3d";

const [limit, reach, ...axes] = process.argv.slice(2).map(Number);
const library = await Module();
library.setup();

/**
 * @param {number[]} point
 * @returns {number} the distance from the nearer cylinder, positive inside
 */
function depth([x, y, z]) {
  const u = axes[0] * x + axes[1] * y + axes[2] * z;
  const v = axes[3] * x + axes[4] * y + axes[5] * z;
  const w = axes[6] * x + axes[7] * y + axes[8] * z;
  return 1 - Math.sqrt(Math.max(u * u, v * v) + w * w);
}

const box = { min: [-reach, -reach, -reach], max: [reach, reach, reach] };
for (let edge = 0.1, seconds = 0; 2 * seconds <= limit; edge *= 0.8) {
  const start = performance.now();
  try {
    const body = library.Manifold.levelSet(depth, box, edge);
    const volume = body.volume();
    seconds = (performance.now() - start) / 1000;
    body.delete();
    console.log(edge.toPrecision(3), seconds, volume);
  } catch (failure) {
    console.error(`manifold-3d stopped at edge ${edge.toPrecision(3)}: ${failure}`);
    break;
  }
}
