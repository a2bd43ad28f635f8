using System.Text;

namespace AssetGen.Tests.Support;

internal static class TestClass
{
    /// <summary>A compiled class up to the end of its constant pool, with a few short ASCII constants.</summary>
    public static byte[] Holding(params string[] constants) =>
        [
            .. (byte[])[0xCA, 0xFE, 0xBA, 0xBE, 0, 0, 0, 61, 0, (byte)(2 * constants.Length + 1)],
            .. constants.SelectMany<string, byte>(
                (text, index) =>
                    [1, 0, (byte)text.Length, .. Encoding.ASCII.GetBytes(text), 8, 0, (byte)(2 * index + 1)]
            ),
        ];
}
