namespace AssetGen.Cli;

internal static class ExitCodes
{
    public const int Fine = 0;
    public const int Faults = 1;
    public const int WrongCall = 2;
}
