using AssetGen.Diagnostics;

namespace AssetGen.Definitions;

/// <summary>An entry of <c>lang</c>: one line of a locale's <c>server.lang</c>.</summary>
internal sealed record LangLine(string Locale, string Key, string Text, SourcePosition Position);
