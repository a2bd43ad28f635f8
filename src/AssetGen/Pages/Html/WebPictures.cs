using AssetGen.Formats.Ui;

namespace AssetGen.Pages.Html;

/// <summary>A web page may name any picture at any address, and the game shows only the PNGs of its packs.</summary>
internal static class WebPictures
{
    public const string LeftOut = "a picture that is no .png under ui/ is left out";

    /// <summary>An address as a path, with <c>ui/</c> as the site's root.</summary>
    public static string PathOf(string address) =>
        (address is ['/', not '/', ..] ? "@" : "") + address.Split('?', '#')[0];

    /// <summary>Null for a picture that the game cannot show.</summary>
    public static string? Shown(string address) =>
        PathOf(address) is var path && UiPaths.IsPicture(path) && !path.Contains(':') && path is not ['/', ..]
            ? path
            : null;
}
