using System.Runtime.InteropServices;

namespace AssetGen.Formats.Prefabs;

/// <summary>Remembers which positions hold a block, in one bit each.</summary>
internal sealed class BlockGrid
{
    /// <summary>This many cubes are 20 million blocks in 10 MB. Blocks in any further cube are not remembered.</summary>
    private const int MostCubes = 320_000;

    /// <summary>Each cube is four blocks on a side.</summary>
    private readonly Dictionary<(int X, int Y, int Z), ulong> cubes = [];

    /// <summary>False where the position already has a block.</summary>
    public bool Add(int x, int y, int z)
    {
        var key = (x >> 2, y >> 2, z >> 2);
        if (cubes.Count == MostCubes && !cubes.ContainsKey(key))
        {
            return true;
        }

        ref var cube = ref CollectionsMarshal.GetValueRefOrAddDefault(cubes, key, out _);
        var bit = 1UL << (((x & 3) << 4) | ((y & 3) << 2) | (z & 3));
        var isNew = (cube & bit) == 0;
        cube |= bit;
        return isNew;
    }
}
