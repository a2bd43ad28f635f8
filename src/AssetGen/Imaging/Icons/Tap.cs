namespace AssetGen.Imaging.Icons;

/// <summary>A texel as a face shows it.</summary>
/// <param name="X">From the texture's left; it may lie beyond the right edge.</param>
/// <param name="Y">From the texture's top; it may lie beyond the bottom edge.</param>
/// <param name="Texture">Which texture.</param>
/// <param name="Brightness">In parts of <see cref="IconLight.Full"/>.</param>
internal readonly record struct LitTexel(ushort X, ushort Y, byte Texture, byte Brightness);

/// <summary>
/// A texel that some of a pixel's samples see. A pixel's taps are a tree, laid out parents first: the children of a
/// tap are what its samples see where its texel is cut out.
/// </summary>
/// <param name="Texel">What is looked up.</param>
/// <param name="Samples">How many samples see it.</param>
/// <param name="Hidden">How many of the following taps lie behind it.</param>
internal readonly record struct Tap(LitTexel Texel, byte Samples, byte Hidden);
