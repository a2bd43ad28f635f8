using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Diagnostics;

namespace AssetGen.Checks.Java;

/// <summary>An <c>#Id</c> that a plugin selects has to be on one of its pages.</summary>
internal static class SelectorChecks
{
    public static void Check(CheckContext context, List<CodeString> strings, List<CodeString> documents)
    {
        List<(string Id, CodeString Held)> selected =
        [
            .. strings.SelectMany(IdsSelectedBy, (held, id) => (id, held)).DistinctBy(use => use.id),
        ];
        if (selected.Count == 0)
        {
            return;
        }

        var known = new ElementIds(context, documents);
        var finder = new NearMissFinder(known.All);

        // A plugin that names no document of its own works on the pages of another.
        var isCertain =
            known.IsComplete && documents.Count > 0 && context.Analysis.Code.IsComplete && !context.RequiresUnseenMod;
        foreach (var (id, held) in selected.Where(use => !known.MayHave(use.Id)))
        {
            var meant = known.IsComplete ? finder.Find(id) : null;
            if (meant is null && !isCertain)
            {
                context.Unverified.Add("element", "#" + id, () => held.Position);
                continue;
            }

            context.Diagnostics.Report(
                Codes.MissingElement,
                held.Position,
                $"the code selects '#{id}', and no page of the pack has an element with that id",
                meant is null ? null : $"Did you mean '#{meant}'?"
            );
        }
    }

    private static IEnumerable<string> IdsSelectedBy(CodeString held) =>
        Selector.Parse(held.Constant) is { IsCertain: true } selector ? selector.Ids : [];
}
