using AssetGen.Formats;

namespace AssetGen.Tests.Formats;

public sealed class VersionRangeTests
{
    [Theory]
    [InlineData("*")]
    [InlineData("^0.7.0")]
    [InlineData("~0.7.7")]
    [InlineData("=0.7.7")]
    [InlineData(">=0.5.0 <0.8.0")]
    [InlineData("1.0.0 - 2.0.0")]
    [InlineData("1.x || 0.7.0")]
    [InlineData(">=0.6.0-pre.1")]
    public void The_games_forms_are_accepted(string range) => Assert.Null(VersionRange.FindFault(range));

    [Theory]
    [InlineData("0.7.7")]
    [InlineData(">= 0.5.0")]
    [InlineData("latest")]
    [InlineData("^")]
    [InlineData("^0.7.0 || || *")]
    [InlineData("1.0.0 -")]
    public void Other_forms_are_refused(string range) => Assert.NotNull(VersionRange.FindFault(range));
}
