using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using AssetGen.Loading.Yaml;
using AssetGen.Sources;

namespace AssetGen.Loading;

/// <summary>The first step: a project's files become definitions.</summary>
internal static class ProjectLoader
{
    public static DefinitionSet Load(ProjectFolder project, DiagnosticBag diagnostics)
    {
        var declarations = new Declarations(diagnostics);
        var allRead = true;
        foreach (var path in project.List("definitions").Prepend(ProjectFolder.SettingsFile))
        {
            if (Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML" && project.ReadText(path) is { } file)
            {
                var documents = YamlReader.Read(file, diagnostics);
                declarations.Add(documents ?? []);
                allRead &= documents is not null;
            }
        }

        var settings = declarations.BindSettings();
        SeveritySettings.Apply(settings, diagnostics);

        // The key that seems to be missing may be in the file that could not be read.
        RequiredKeys.Check(settings, "the project", diagnostics, partial: !allRead);
        return new DefinitionReader(declarations, diagnostics).Read(settings);
    }
}
