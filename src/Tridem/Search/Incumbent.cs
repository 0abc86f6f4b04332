using Tridem.Evaluation;

namespace Tridem.Search;

/// <summary>The best plan so far. It tells the caller of each better one.</summary>
internal sealed class Incumbent(Instance instance, Deadline deadline, IProgress<SolveProgress>? progress)
{
    public Draft Best { get; private set; } = new(instance, []);

    public void Offer(Draft draft)
    {
        if (draft.IsBetterThan(Best))
        {
            Best = draft;
            progress?.Report(new(deadline.Elapsed, draft.Cost, draft.Routes.Length, draft.PalletsLeft));
        }
    }
}
