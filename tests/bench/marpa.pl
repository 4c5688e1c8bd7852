# Native Marpa through its thinnest interface: the recogniser, then the forest.
# Reads {"rules": ["SaS", …], "word": "aaa"}, each rule its head and then its body; prints what measure.js does.
use strict;
use warnings;
use JSON::PP;
use Marpa::R2;
use Time::HiRes qw(clock_gettime CLOCK_MONOTONIC CLOCK_PROCESS_CPUTIME_ID);

my $job = decode_json(do { local $/; <STDIN> });
my $clock = $job->{cpuTime} ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC;

my $grammar = Marpa::R2::Thin::G->new({ if => 1 });
$grammar->force_valued();
my %symbols;
for my $rule (@{ $job->{rules} }) {
    my ($head, @body) = map { $symbols{$_} //= $grammar->symbol_new() } split //, $rule;
    $grammar->rule_new($head, \@body);
}
$grammar->start_symbol_set(0);
$grammar->precompute();
my @word = map { $symbols{$_} } split //, $job->{word};

my (@times, $accepted);
my $spent = 0;
while (@times < 15 && $spent < 1000) {
    my $start = clock_gettime($clock);
    $accepted = eval {
        my $recogniser = Marpa::R2::Thin::R->new($grammar);
        $recogniser->start_input();
        for my $letter (@word) {
            $recogniser->alternative($letter, 1, 1);
            $recogniser->earleme_complete();
        }
        Marpa::R2::Thin::B->new($recogniser, $recogniser->latest_earley_set());
    };
    push @times, 1000 * (clock_gettime($clock) - $start);
    $spent += $times[-1];
}

my $status;
my ($kilobytes) = open($status, '<', '/proc/self/status') ? map { /^VmHWM:\s*(\d+)/ } <$status> : (0);
@times = sort { $a <=> $b } @times;
my $verdict = $accepted ? JSON::PP::true : JSON::PP::false;
print encode_json({ ms => $times[$#times / 2], verdict => $verdict, megabytes => $kilobytes / 1024 });
