using Tridem.Web.Guards;

namespace Tridem.Web.Plans;

/// <summary>Changes by hand. A plan may become illegal on the way to a better one, so a breach is kept and shown.</summary>
internal static class Editing
{
    private const int MostUndone = 100;

    public static Edition Moved(this Edition edition, Move move)
    {
        var record = Current(edition, move.Revision);
        var routes = move.Apply(edition);
        return Next(edition, record with
        {
            Routes = routes,
            Moves = record.Moves + 1,
            Undo = [.. record.Undo.TakeLast(MostUndone - 1), Change.Between(record.Routes, routes)],
        });
    }

    public static Edition Undone(this Edition edition, int revision)
    {
        var record = Current(edition, revision);
        return record.Undo is [.., var last]
            ? Next(edition, record with
            {
                Routes = last.Revert(record.Routes),
                Moves = record.Moves - 1,
                Undo = [.. record.Undo.SkipLast(1)],
            })
            : throw new RefusalException(StatusCodes.Status409Conflict, "There is no move to undo.");
    }

    private static JobRecord Current(Edition edition, int revision) => revision == edition.Record.Revision
        ? edition.Record
        : throw new RefusalException(StatusCodes.Status409Conflict,
            "The plan was changed in another window, so this change was not made.");

    private static Edition Next(Edition before, JobRecord record) =>
        new(record with { Revision = record.Revision + 1 }, record.Check(before.Plan.Problem));
}
