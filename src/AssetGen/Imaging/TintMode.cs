namespace AssetGen.Imaging;

/// <summary>How a colour is laid over a grey mask.</summary>
public enum TintMode
{
    /// <summary>Mid-grey becomes the colour itself; darker and lighter greys become its shades and highlights.</summary>
    Full,

    /// <summary>Each pixel keeps its own lightness and takes only the colour's hue and chroma.</summary>
    Hue,
}
