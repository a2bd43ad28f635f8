using CsCheck;

namespace AssetGen.Tests.Support;

internal static class Seeded
{
    /// <summary>
    /// Holds a property to the same cases on every run. CsCheck's own <c>Sample</c> seeds only its first case.
    /// </summary>
    public static void Check<T>(this Gen<T> generator, Action<T> property, int cases = 200)
    {
        var random = new PCG(stream: 1, seed: 2026);
        for (var i = 0; i < cases; i++)
        {
            var value = generator.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} fails: {CsCheck.Check.Print(value)}", failure);
            }
        }
    }
}
