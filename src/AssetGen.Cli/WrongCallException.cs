namespace AssetGen.Cli;

/// <summary>An argument that parses, but names nothing that exists or cannot go with another.</summary>
internal sealed class WrongCallException(string message) : Exception(message);
