namespace AssetGen.Definitions;

public sealed partial record PackSettings
{
    /// <summary>Java for the pack's plugin: commands, pages, listeners and constants.</summary>
    public JavaSettings? Java
    {
        get => Get<JavaSettings?>(null);
        init => Put(value);
    }

    /// <summary>The <c>Group:Name</c> of the plugin that registers the commands; by default the manifest's.</summary>
    public string? PluginId
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
