using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The Java that is written to <c>generated/java/</c>.</summary>
public sealed record JavaSettings : Options
{
    /// <summary>Java in a package.</summary>
    public JavaSettings(string package) => Package = package;

    /// <summary>The package of the generated classes, such as <c>com.example.gemworks.generated</c>.</summary>
    [Key(Required = true, Shorthand = true)]
    public string Package
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>
    /// <c>true</c> adds a suite for the in-server test kit HRTK, with a case for each item and command.
    /// </summary>
    public JavaTests? Tests
    {
        get => Get<JavaTests?>(null);
        init => Put(value);
    }
}

/// <summary>The generated suite of in-server tests.</summary>
public sealed record JavaTests : Options
{
    /// <summary>The seconds that each case may take.</summary>
    [Key(Min = 1)]
    public int Timeout
    {
        get => Get(5);
        init => Put(value);
    }
}
