using System.Numerics;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>A k-d tree of the orders of a problem with coordinates: it finds near orders without measuring to all.</summary>
internal sealed class PlaceTree
{
    private const int LeafSize = 12;

    /// <summary>How many orders are nearest.</summary>
    private readonly int _count;
    private readonly Vector3[] _points;

    /// <summary>The orders, so that the middle of each range splits it along <see cref="_axes"/> at that index.</summary>
    private readonly int[] _places, _axes;

    public PlaceTree(Instance instance, int count)
    {
        _count = Math.Min(count, instance.OrderCount);
        _points = Array.ConvertAll(instance.Orders, order => instance.Roads.PointOf(order.Place));
        (_places, _axes) = ([.. Enumerable.Range(1, instance.OrderCount)], new int[instance.OrderCount]);
        Build(0, _places.Length, new float[_places.Length]);
    }

    /// <summary>The order itself and the nearest others, the nearest first.</summary>
    public int[] Nearest(int place)
    {
        var found = new Found(new int[_count], stackalloc float[_count]);
        found.Offer(place, -1);
        Visit(0, _places.Length, place, ref found);
        return found.Places;
    }

    private void Build(int start, int end, float[] keys)
    {
        if (end - start <= LeafSize)
        {
            return;
        }

        var (least, most) = (_points[_places[start]], _points[_places[start]]);
        foreach (var place in _places.AsSpan(start..end))
        {
            (least, most) = (Vector3.Min(least, _points[place]), Vector3.Max(most, _points[place]));
        }

        var (size, middle) = (most - least, (start + end) / 2);
        var axis = _axes[middle] = size.X >= Math.Max(size.Y, size.Z) ? 0 : size.Y >= size.Z ? 1 : 2;
        for (var i = start; i < end; i++)
        {
            keys[i] = _points[_places[i]][axis];
        }

        Array.Sort(keys, _places, start, end - start);
        Build(start, middle, keys);
        Build(middle + 1, end, keys);
    }

    private void Visit(int start, int end, int place, ref Found found)
    {
        if (end - start <= LeafSize)
        {
            foreach (var other in _places.AsSpan(start..end))
            {
                Offer(other, place, ref found);
            }

            return;
        }

        // Orders in one spot take different sides, so that they do not all get the same neighbours.
        var middle = (start + end) / 2;
        var beyond = _points[place][_axes[middle]] - _points[_places[middle]][_axes[middle]];
        var isLow = beyond == 0 ? (Dice.Mix((ulong)(place + ((long)middle << 32))) & 1) == 0 : beyond < 0;
        Visit(isLow ? start : middle + 1, isLow ? middle : end, place, ref found);
        Offer(_places[middle], place, ref found);
        if (beyond * beyond < found.Reach)
        {
            Visit(isLow ? middle + 1 : start, isLow ? end : middle, place, ref found);
        }
    }

    private void Offer(int other, int place, ref Found found)
    {
        if (Vector3.DistanceSquared(_points[place], _points[other]) is var squared && squared < found.Reach && other != place)
        {
            found.Offer(other, squared);
        }
    }

    /// <summary>The nearest so far, in order, with their squared distances.</summary>
    private ref struct Found(int[] places, Span<float> squares)
    {
        private readonly Span<float> _squares = squares;
        private int _count;

        public readonly int[] Places => places;

        /// <summary>The square that a further order has to beat.</summary>
        public float Reach { get; private set; } = float.PositiveInfinity;

        public void Offer(int place, float squared)
        {
            _count = Math.Min(_count + 1, places.Length);
            var at = _count - 1;
            for (; at > 0 && _squares[at - 1] > squared; at--)
            {
                (places[at], _squares[at]) = (places[at - 1], _squares[at - 1]);
            }

            (places[at], _squares[at]) = (place, squared);
            Reach = _count == places.Length ? _squares[^1] : Reach;
        }
    }
}
