namespace Tridem.Search.Ils.Neighbourhoods;

/// <summary>One kind of move. Each of its moves goes in three steps: the gain, then validity, then applying the best.</summary>
internal abstract class Neighbourhood
{
    /// <summary>Offers the moves that involve no other tour of the plan.</summary>
    public virtual void Within(Tour tour, TourSet plan)
    {
    }

    /// <summary>Offers the moves between two tours, in both directions.</summary>
    public virtual void Between(Tour a, Tour b)
    {
    }
}
