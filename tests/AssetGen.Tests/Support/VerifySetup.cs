using System.Runtime.CompilerServices;

namespace AssetGen.Tests.Support;

internal static class VerifySetup
{
    [ModuleInitializer]
    internal static void Configure() => DiffEngine.DiffRunner.Disabled = true;
}
